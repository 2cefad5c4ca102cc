package org.railfabric.chaos.lab;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a lab, and ends whatever it started. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "these tests send signals")
abstract class LabTest {
    /** A run that has lost a node must move again within this. */
    static final double LONGEST_STALL_S = 15;

    @TempDir
    Path folder;

    Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    @AfterEach
    void closeLab() {
        lab.close();
    }
}
