package org.railfabric.railway.monitor;

import java.util.List;
import org.railfabric.railway.ById;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.operation.Side;
import org.railfabric.railway.operation.Stations;
import org.railfabric.railway.truth.Truth;

/** No door, on a train or a platform, may be open unless a train stands in the stopping window there, and on that side. */
final class DoorWatch {
    private static final class OpenPlatform {
        boolean served;
    }

    private final Atlas atlas;
    private final Stations stations;
    private final double windowM;
    private final Findings findings;
    private final ById<OpenPlatform> openPlatforms = new ById<>();

    DoorWatch(Atlas atlas, Stations stations, double windowM, Findings findings) {
        this.stations = stations;
        this.atlas = atlas;
        this.windowM = windowM;
        this.findings = findings;
    }

    void observe(Truth.PlatformDoorState truth) {
        openPlatforms.remove(truth.platform());
        if (truth.open()) {
            openPlatforms.add(truth.platform(), new OpenPlatform());
        }
    }

    void judge(List<SeenTrain> trains) {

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
        for (int i = 0; i < openPlatforms.size(); i++) {
            boolean served = openPlatforms.at(i).served;
            openPlatforms.at(i).served = false;
            if (!served) {
                Platform platform = atlas.platforms().get(openPlatforms.idAt(i));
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
                OpenPlatform open = openPlatforms.get(platform.id());
                if (open != null) {
                    open.served = true;
                }
                Side side = train.body().doorSide();
                return !train.body().doorsOpen() || side == Side.UNKNOWN || side == stations.sideOf(platform, atlas);
            }
        }
        return false;
    }
}
