package org.railfabric.cluster.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.ReferenceResolver;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.util.DefaultClassResolver;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objenesis.strategy.StdInstantiatorStrategy;
import org.railfabric.cluster.Build;

/**
 * The classes that Kryo may write and read: this build's own, arrays of them, and a few collections. A class's number
 * is its place in the build, so new state needs no line here. Each is registered when it is first met.
 */
final class Registry extends DefaultClassResolver {
    /** Those below are Kryo's own, for primitives and strings. */
    private static final int FIRST_ID = 16;

    private static final List<String> NAMES = names();
    private static final Map<String, Integer> IDS =
            IntStream.range(0, NAMES.size()).boxed().collect(Collectors.toMap(NAMES::get, index -> FIRST_ID + index));

    private Registry() {}

    /** With no resolver, an object that is met twice is written twice. */
    static Kryo newKryo(@Nullable ReferenceResolver references) {
        Kryo kryo = new Kryo(new Registry(), references);
        kryo.setRegistrationRequired(true);
        kryo.setOptimizedGenerics(false);
        kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
        return kryo;
    }

    private static List<String> names() {
        List<String> names = new ArrayList<>();
        Stream.of(
                        byte[].class,
                        boolean[].class,
                        int[].class,
                        long[].class,
                        double[].class,
                        ArrayList.class,
                        ArrayDeque.class,
                        BitSet.class,
                        HashMap.class,
                        HashSet.class,
                        LinkedHashMap.class,
                        TreeMap.class,
                        TreeSet.class,
                        List.of().getClass(),
                        List.of(1).getClass(),
                        Map.of().getClass(),
                        Map.of(1, 1).getClass())
                .forEach(type -> names.add(type.getName()));
        Build.classNames().forEach(name -> names.addAll(List.of(name, "[L" + name + ";")));
        return names;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public @Nullable Registration getRegistration(Class type) {
        Registration known = super.getRegistration(type);
        Integer id = known == null ? IDS.get(type.getName()) : null;
        return id == null ? known : register(new Registration(type, kryo.getDefaultSerializer(type), id));
    }

    @Override
    public @Nullable Registration readClass(Input input) {
        // Kryo writes zero for null, one for a class by name, and otherwise the id plus two.
        int written = input.readVarInt(true);
        if (written == Kryo.NULL) {
            return null;
        }
        Registration known = getRegistration(written - 2);
        int index = written - 2 - FIRST_ID;
        if (known != null) {
            return known;
        }
        if (index < 0 || index >= NAMES.size()) {
            throw new KryoException("no class has the number " + written);
        }
        try {
            return getRegistration(Class.forName(NAMES.get(index)));
        } catch (ClassNotFoundException e) {
            throw new KryoException(e);
        }
    }
}
