package org.railfabric.cluster.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.KryoException;
import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegistryTest {
    private final PekkoSerializer serializer = new PekkoSerializer();

    @Test
    void aNoteComesBackFromAnotherKryoAsItWent() {
        Note note = new Note.Claim("run", "title", 3, List.of("a", "b", "c"));

        assertThat(new PekkoSerializer().fromBinaryJava(serializer.toBinary(note), null))
                .isEqualTo(note);
    }

    @Test
    void aClassThatIsNotOursIsNeitherWrittenNorRead() {
        assertThatThrownBy(() -> serializer.toBinary(new File("x"))).hasMessageContaining("not registered");
        // A one announces a class by its name.
        assertThatThrownBy(() -> serializer.fromBinaryJava(new byte[] {1, 0, 'x'}, null))
                .isInstanceOf(KryoException.class);
    }
}
