package org.railfabric.app.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "'=1", "=a\nb"})
    void whatASpreadsheetWouldWorkOutGetsAnApostrophe(String name) {
        assertThat(Cells.text(name)).isEqualTo("'" + name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Old Town", "A-1", "-12", "'s-Hertogenbosch", "<script>alert(1)</script>"})
    void otherNamesStayAsTheyAre(String name) {
        assertThat(Cells.text(name)).isEqualTo(name);
    }
}
