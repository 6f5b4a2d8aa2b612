package org.dovela.numerics;

/** A priority queue of nodes, greatest gain first, whose gains can be changed. */
final class GainHeap {
    private final int[] nodes;
    private final int[] gains;

    /** One more than a node's place in the heap; 0 where it is not in it. */
    private final int[] place;

    private int size;

    GainHeap(int capacity) {
        nodes = new int[capacity];
        gains = new int[capacity];
        place = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    int top() {
        return nodes[0];
    }

    int topGain() {
        return gains[0];
    }

    void clear() {
        while (size > 0) {
            place[nodes[--size]] = 0;
        }
    }

    void insert(int node, int gain) {
        settle(size++, node, gain);
    }

    /** Adds to the gain of a node, if it is in the heap. */
    void change(int node, int by) {
        if (place[node] > 0) {
            settle(place[node] - 1, node, gains[place[node] - 1] + by);
        }
    }

    void remove(int node) {
        int hole = place[node] - 1;
        if (hole >= 0) {
            place[node] = 0;
            if (hole < --size) {
                settle(hole, nodes[size], gains[size]);
            }
        }
    }

    private void settle(int from, int node, int gain) {
        int hole = from;
        while (hole > 0 && gains[(hole - 1) / 2] < gain) {
            hole = fill(hole, (hole - 1) / 2);
        }
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            int greater = child + 1 < size && gains[child + 1] > gains[child] ? child + 1 : child;
            if (gains[greater] <= gain) {
                break;
            }
            hole = fill(hole, greater);
        }
        nodes[hole] = node;
        gains[hole] = gain;
        place[node] = hole + 1;
    }

    private int fill(int hole, int from) {
        nodes[hole] = nodes[from];
        gains[hole] = gains[from];
        place[nodes[hole]] = hole + 1;
        return from;
    }
}
