package org.erlux.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModulationTableTest {
    @TempDir
    Path folder;

    private ModulationTable read(byte[] content) {
        return ModulationTable.read(Samples.write(folder, "table", content), Optional.empty());
    }

    private ModulationTable read(String lines) {
        return read(lines.replace('/', '\n').replace("bpsHz", "b/s/Hz").getBytes(StandardCharsets.UTF_8));
    }

    private static String rows(ModulationTable table) {
        return table.modulations().stream()
                .map(each -> each.getName() + " " + each.getEfficiency() + " " + each.getReach())
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,efficiency,reach/BPSK,1,/QPSK,2.5,2500",
                "name,maximum_length,spectral_efficiency,minimum_osnr/BPSK,inf,1,12/QPSK,2500,2.5,14",
                "Our formats/Format;Efficiency (bpsHz);Max. reach [km]/BPSK;1;any/QPSK;2,5;2 500",
                "name\tefficiency\treach (m)/BPSK\t1\t-/QPSK\t2.5 bpsHz\t2500000",
                "name efficiency reach/# a remark/BPSK 1 any/QPSK 2.5 2500km"
            })
    void readsTheTablesThatPeopleWrite(String lines) {
        assertEquals("BPSK 1.0 null; QPSK 2.5 2500.0", rows(read(lines)));
    }

    @Test
    void findsTheSheetOfAWorkbook() {
        assertEquals(
                "QPSK 2.0 2500.0",
                rows(read(Samples.workbook(
                        Samples.sheet("a|b|c"), Samples.sheet("name|reach|efficiency\nQPSK|2500|2")))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "BPSK,1,100|no row has the headings",
                "name,efficiency,reach|no modulations",
                "name,efficiency,reach/BPSK,,100|line 2, the efficiency is missing",
                "name,efficiency,reach/BPSK,1,100/QPSK|line 3, the efficiency is missing",
                "name,efficiency,reach/BPSK,1,0|the reach is 0",
                "name,efficiency,reach/BPSK,-1,5|the efficiency is “-1”",
                "name,efficiency,reach/BPSK,1,far|the reach is “far”",
                "name,efficiency,reach/QPSK,2,2,500|4 cells where 3 belong",
                "name;efficiency;reach/QPSK;2;2.500|could be 2.500 or 2500",
                "name,efficiency,reach,length/QPSK,2,3,4|both “reach” and “length”"
            })
    void aBadTableIsRefusedWithItsCause(String lines, String cause) {
        String message = assertThrows(ImportException.class, () -> read(lines)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
