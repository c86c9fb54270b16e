package org.erlux.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.settings.ModelSetting;
import org.junit.jupiter.api.Test;

class LaterSettingsTest {
    /** A setting of a class, source, link or demand would reach methods that never opted in to it. */
    @Test
    void everyLaterSettingIsWhereASnapshotLooksForIt() {
        Set<EClass> searched = Set.of(Literals.OUTPUT_PORT, Literals.SWITCH, Literals.NETWORK);
        assertEquals(
                List.of(),
                LaterSettings.DECLARED.stream()
                        .filter(setting -> !searched.contains(setting.owner()))
                        .filter(setting -> !CircuitSnapshots.HELD.contains(setting.attribute()))
                        .map(ModelSetting::name)
                        .toList(),
                "Extend Snapshots.laterSettings to collect these");
    }
}
