package org.passby.input;

/** The first million ids of a long table, each with its row. It keeps their hashes, in 24 MB at most. */
final class SeenIds {
    private static final int MOST = 1_000_000;

    private long[] hashes = new long[1 << 13];
    private int[] rows = new int[hashes.length];
    private int count;

    /** Notes an id, and gives the earlier row that has it too; 0 if none does. */
    int add(String id, int row) {
        long hash = hashOf(id);
        int slot = slotOf(hash);
        int earlier = rows[slot];
        if (earlier == 0 && count < MOST) {
            hashes[slot] = hash;
            rows[slot] = row;
            if (2 * ++count > rows.length) {
                grow();
            }
        }
        return earlier;
    }

    private int slotOf(long hash) {
        int slot = (int) hash & (rows.length - 1);
        while (rows[slot] != 0 && hashes[slot] != hash) {
            slot = (slot + 1) & (rows.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] oldHashes = hashes;
        int[] oldRows = rows;
        hashes = new long[2 * oldRows.length];
        rows = new int[hashes.length];
        for (int i = 0; i < oldRows.length; i++) {
            if (oldRows[i] != 0) {
                int slot = slotOf(oldHashes[i]);
                hashes[slot] = oldHashes[i];
                rows[slot] = oldRows[i];
            }
        }
    }

    // String's own 32 bits would take different ids for the same one.
    private static long hashOf(String id) {
        long hash = id.length();
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }
}
