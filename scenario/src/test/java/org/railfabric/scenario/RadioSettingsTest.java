package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.scenario.Scenarios.TWO_STOPS;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railfabric.radio.RadioProfile;

class RadioSettingsTest {
    @TempDir
    Path folder;

    @Test
    void modelGivesEveryDefault() throws IOException {
        assertThat(profile("radio.model=wlan")).isEqualTo(RadioProfile.wlan());
        assertThat(profile("radio.model=lte")).isEqualTo(RadioProfile.lte());
        assertThat(profile("radio.model=gsm-r")).isEqualTo(RadioProfile.gsmR());
        assertThat(profile("radio.model=ideal")).isEqualTo(RadioProfile.ideal());
    }

    @Test
    void keysOverrideTheModel() throws IOException {
        RadioProfile profile = profile(
                "radio.model=gsm-r",
                "radio.spacing=15km",
                "radio.connect_max=2s",
                "radio.capacity=300",
                "radio.background=40");

        assertThat(profile.spacingM()).isEqualTo(15_000);
        assertThat(profile.connectMaxUs()).isEqualTo(2_000_000);
        assertThat(profile.load()).isEqualTo(new RadioProfile.Load(300, 200, 40));
    }

    @Test
    void trainIsSwitchedOnEarlierByTheTimeItMayTakeToConnect() throws IOException {
        assertThat(lastStartUs("radio.connect_max=0") - lastStartUs("radio.connect_max=8s"))
                .isEqualTo(8_000_000);
    }

    private long lastStartUs(String setting) throws IOException {
        return Scenarios.read(folder, TWO_STOPS, setting).roster().all().stream()
                .mapToLong(Roster.Member::startUs)
                .max()
                .orElseThrow();
    }

    private RadioProfile profile(String... settings) throws IOException {
        return Scenarios.read(folder, TWO_STOPS, settings).network().radio();
    }
}
