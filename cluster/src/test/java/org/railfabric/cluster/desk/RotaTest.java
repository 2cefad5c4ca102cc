package org.railfabric.cluster.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.RunReport;

class RotaTest {
    private static final NodeAddress A = new NodeAddress("a", "127.0.0.1", 1);
    private static final NodeAddress B = new NodeAddress("b", "127.0.0.1", 11);

    private final List<String> sent = new ArrayList<>();
    private final Rota rota = new Rota((node, note) -> {
        if (note instanceof Note.Errand errand) {
            sent.add(errand.id() + ": " + errand.files().keySet() + " to " + node.name());
        }
    });

    private Rota.Job add(String name) {
        Rota.Job job = new Rota.Job(Map.of(name, new byte[0]), List.of());
        rota.add(job);
        return job;
    }

    private void done(long id) {
        rota.done(new Note.Done(id, RunReport.unfinished(RunReport.Ending.REFUSED, "from " + id, 0)));
    }

    @Test
    void aLostNodesRunGoesFirstToTheNextFreeSeatAndItsLateWordIsIgnored() {
        rota.hired(A, 1);
        rota.hired(B, 1);
        Rota.Job first = add("x");
        add("y");
        add("z");

        rota.lose(A, "killed");
        done(1);
        done(2);
        done(3);

        assertThat(sent).containsExactly("1: [x] to a", "2: [y] to b", "3: [x] to b", "4: [z] to b");
        assertThat(first.report.join().trouble()).isEqualTo("from 3");
    }

    @Test
    void aRecalledRunGivesUpItsSeat() {
        rota.hired(A, 1);
        Rota.Job first = add("x");
        add("y");

        rota.recall(first);

        assertThat(sent).containsExactly("1: [x] to a", "2: [y] to a");
    }

    @Test
    void aRunThatTakesDownEveryNodeItGoesToIsGivenUp() {
        add("x");

        assertThatThrownBy(() -> {
                    for (int attempt = 0; attempt < 20; attempt++) {
                        rota.hired(A, 1);
                        rota.lose(A, "out of memory");
                    }
                })
                .isInstanceOf(PlatformFailure.class)
                .hasMessageContaining("out of memory");
    }
}
