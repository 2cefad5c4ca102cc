package org.railfabric.railway.monitor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.truth.Truth;

/** No door, on a train or a platform, may be open unless a train stands in the stopping window there. */
final class DoorWatch {
    private final Atlas atlas;
    private final double windowM;
    private final Findings findings;
    private final SortedSet<Integer> openPlatforms = new TreeSet<>();
    private final Set<Integer> servedPlatforms = new HashSet<>();

    DoorWatch(Atlas atlas, double windowM, Findings findings) {
        this.atlas = atlas;
        this.windowM = windowM;
        this.findings = findings;
    }

    void observe(Truth.PlatformDoorState truth) {
        if (truth.open()) {
            openPlatforms.add(truth.platform());
        } else {
            openPlatforms.remove(truth.platform());
        }
    }

    void judge(List<SeenTrain> trains) {
        servedPlatforms.clear();
        for (SeenTrain train : trains) {
            boolean standing = train.body().speedMs() == 0;
            boolean atPlatform = standing && serve(train);
            if (train.body().doorsOpen() && !atPlatform) {
                findings.report(
                        standing ? Violation.DOORS_OPEN_OFF_PLATFORM : Violation.DOORS_OPEN_IN_MOTION,
                        train,
                        Findings.NOBODY);
            }
        }
        for (Integer id : openPlatforms) {
            if (!servedPlatforms.contains(id)) {
                Platform platform = atlas.platforms().get(id);
                findings.report(
                        Violation.DOORS_OPEN_OFF_PLATFORM,
                        platform.doors(),
                        Findings.NOBODY,
                        atlas.leg(platform.leg()),
                        platform.stopM(),
                        0);
            }
        }
    }

    private boolean serve(SeenTrain train) {
        for (Platform platform : atlas.platformsOn(train.frontLeg())) {
            if (Math.abs(platform.stopM() - train.body().frontM()) <= windowM) {
                servedPlatforms.add(platform.id());
                return true;
            }
        }
        return false;
    }
}
