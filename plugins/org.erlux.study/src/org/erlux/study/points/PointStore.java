package org.erlux.study.points;

import java.util.Optional;

/** Where finished points are kept, each as text under the digest of what it depends on. Any thread may call it. */
public interface PointStore {
    /** Keeps nothing. */
    PointStore NONE = new PointStore() {
        @Override
        public Optional<String> read(String key) {
            return Optional.empty();
        }

        @Override
        public boolean write(String key, String content) {
            return false;
        }
    };

    /** What was written under a key, whole; or else nothing. */
    Optional<String> read(String key);

    /** Keeps a point, and says whether it could. The store itself tells the user why not. */
    boolean write(String key, String content);
}
