package org.erlux.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.edit.fix.QuickFix;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;
import org.erlux.ui.OpenModel;
import org.erlux.ui.table.ModelTable;

/** What is wrong with the focused model, and why any of it could not be analysed. */
public final class ProblemsView extends ModelTable<ProblemsView.Row> {
    /** A problem of the model, or the failure of an analysis, which has no {@code problem}. */
    public record Row(EObject object, boolean error, String message, Optional<Problem> problem) {
        String firstFix() {
            return problem.stream()
                    .flatMap(found -> QuickFix.of(found).stream())
                    .map(QuickFix::label)
                    .findFirst()
                    .orElse("");
        }
    }

    @Override
    protected List<Column<Row>> columns() {
        return List.of(
                new Column<>("Element", 20, row -> Names.path(row.object())),
                new Column<>("Severity", 9, row -> row.error() ? "error" : "warning"),
                new Column<>("Quick fix (double-click)", 32, Row::firstFix),
                new Column<>("Problem", 160, Row::message));
    }

    @Override
    protected List<Row> rowsOf(OpenModel model) {
        Findings findings = model.findings();
        return Stream.concat(
                        findings.subjects().stream()
                                .map(findings::failure)
                                .flatMap(Optional::stream)
                                .map(failure -> new Row(
                                        failure.subject(), true, Names.inOneLine(failure.reason()), Optional.empty())),
                        findings.inputs().problems().stream()
                                .map(problem -> new Row(
                                        problem.element(), problem.isError(), problem.message(), Optional.of(problem))))
                .toList();
    }

    @Override
    protected EObject objectOf(Row row) {
        return row.object();
    }

    @Override
    protected Colour colourOf(Row row, Theme theme) {
        return row.error() ? theme.bad() : theme.doubtful();
    }

    @Override
    protected String emptyText() {
        return "No problems.";
    }

    @Override
    protected void open(Row row) {
        row.problem().ifPresent(problem -> QuickFixMenu.popUp(OpenModel.of(row.object()), List.of(problem)));
    }
}
