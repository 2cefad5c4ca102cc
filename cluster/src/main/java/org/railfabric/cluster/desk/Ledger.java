package org.railfabric.cluster.desk;

import org.railfabric.cluster.wire.Effort;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.result.Recording;

/** What the submitting command has made of a run so far. It only ever goes forwards; a rollback leaves it alone. */
final class Ledger {
    final Recording recording;
    final Effort effort = new Effort();
    Checkpoint checkpoint = Checkpoint.beginning();

    /** Every observation before this has been passed on. */
    long writtenUs;

    int recoveries;
    long wallNs;

    Ledger(Scenario scenario) {
        this.recording = new Recording(scenario);
    }
}
