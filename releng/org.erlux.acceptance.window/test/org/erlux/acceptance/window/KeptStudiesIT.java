package org.erlux.acceptance.window;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.erlux.editor.ModelEditors;
import org.erlux.ui.ModelFocus;
import org.junit.jupiter.api.Test;

class KeptStudiesIT extends WindowStory {
    private static Table findCuts() {
        return Screen.find(
                Table.class,
                table -> table.getItemCount() == 22
                        && table.getColumn(0).getText().equals("Cut"));
    }

    @Test
    void aNetworkReopensWithItsChartAndItsCuts() throws IOException {
        Path file = openExample("nsfnet");
        Screen.run(() -> ModelFocus.current().select(network().getStudies()));
        Screen.execute("org.erlux.ui.runStudy");
        Text remarks = Screen.find(Text.class, text -> text.getText().contains("as all traffic grows.\n"));
        String before = Screen.read(remarks::getText);
        Screen.execute("org.erlux.ui.cutEachLink");
        Table cuts = findCuts();

        Screen.run(() -> page().closeAllEditors(false));
        Screen.await("", remarks::getText);
        Screen.await(true, () -> cuts.getItemCount() <= 1);
        Screen.run(() -> ModelEditors.open(page(), file));
        Screen.await(before, remarks::getText);
        findCuts();
    }
}
