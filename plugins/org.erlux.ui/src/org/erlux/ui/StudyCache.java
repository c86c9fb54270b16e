package org.erlux.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.erlux.study.points.PointCache;
import org.osgi.framework.FrameworkUtil;

/** Where the workbench keeps the finished points of sweeps and cuts, from one start to the next. */
public final class StudyCache {
    private static final long MOST_BYTES = 256L << 20;

    private static final PointCache CACHE = new PointCache(
            Platform.getStateLocation(FrameworkUtil.getBundle(StudyCache.class))
                    .append("points")
                    .toPath(),
            MOST_BYTES,
            StudyCache::warn);

    private StudyCache() {}

    public static PointCache get() {
        return CACHE;
    }

    private static void warn(String message) {
        ILog.of(StudyCache.class).warn(message);
        Background.onUiThread(() -> StatusLine.show(message));
    }
}
