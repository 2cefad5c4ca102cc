package org.railfabric.railway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Things in ascending order of their ids, found without boxing. It suits few, or ids that seldom change. */
public final class ById<T> {
    private final List<T> things = new ArrayList<>();
    private int[] ids = new int[0];

    public int size() {
        return things.size();
    }

    public int idAt(int index) {
        return ids[index];
    }

    public T at(int index) {
        return things.get(index);
    }

    public @Nullable T get(int id) {
        int index = Arrays.binarySearch(ids, 0, size(), id);
        return index < 0 ? null : things.get(index);
    }

    /** Under an id that has nothing yet. */
    public void add(int id, T thing) {
        int index = -Arrays.binarySearch(ids, 0, size(), id) - 1;
        if (size() == ids.length) {
            ids = Arrays.copyOf(ids, 2 * size() + 1);
        }
        System.arraycopy(ids, index, ids, index + 1, size() - index);
        ids[index] = id;
        things.add(index, thing);
    }

    public void remove(int id) {
        int index = Arrays.binarySearch(ids, 0, size(), id);
        if (index >= 0) {
            removeAt(index);
        }
    }

    public void removeAt(int index) {
        things.remove(index);
        System.arraycopy(ids, index + 1, ids, index, size() - index);
    }
}
