package org.erlux.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.erlux.cli.slurm.SlurmOptions;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.study.points.PointFolder;
import org.erlux.study.points.PointStore;
import org.erlux.study.points.PointStudy;
import org.erlux.study.points.Points;
import org.erlux.study.points.Shard;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --keep}, {@code --shard} and {@code --slurm}, and the run of a study that they describe. */
public final class KeepOptions {
    /** The options that need the whole result. */
    private static final List<String> OF_THE_WHOLE = List.of("--plot", "--save", "--report");

    private static final Path USUAL_CLUSTER_FOLDER = Path.of("erlux-points");

    @Spec(Spec.Target.MIXEE)
    CommandSpec verb;

    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Stores each finished point in this folder, and solves only those that are not there yet.")
    Path folder;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Solves part I of N, from 0, into the folder of --keep. Leave it out to print the whole.")
    String shard;

    @Mixin
    SlurmOptions slurm;

    private boolean interrupted;

    /** The folder of the points; null if they are not kept. */
    public Path folder() {
        return folder == null && slurm.isGiven() ? USUAL_CLUSTER_FOLDER : folder;
    }

    /** Makes such a folder if need be, and warns of what does not belong in it. */
    static PointFolder open(Path folder, Consumer<String> warnings) {
        BadInput.unless(!folder.toString().isEmpty(), "--keep needs the name of a folder.");
        PointFolder store = new PointFolder(folder, warnings);
        try {
            store.open();
        } catch (IOException obstacle) {
            throw new BadInput(obstacle.getMessage());
        }
        return store;
    }

    public boolean isOnCluster() {
        return slurm.isGiven();
    }

    /** Whether only a part is wanted, so that there is no result to print. */
    public boolean isPart() {
        return shard != null;
    }

    /** Solves that part, and gives the exit status. */
    public int runPart(PointStudy<?> study) {
        Shard part = part();
        Points<?> points = study.points();
        return Interruption.watch(verb.commandLine().getErr(), progress -> {
            PointStore store = open(points, part, progress);
            points.solveInto(part, store, progress);
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
            progress.say("Part " + part + " is done. It has " + points.count(part) + " of the study's "
                    + Names.count(points.count(Shard.WHOLE), "point") + ".");
            return ExitStatus.DONE;
        });
    }

    /** Solves what is not kept yet, and gives the whole result; or what is known, if {@link #wasInterrupted}. */
    public <R> R run(PointStudy<R> study, Network model) throws IOException {
        slurm.check();
        folder = folder();
        return Interruption.watch(verb.commandLine().getErr(), progress -> {
            try {
                Points<?> points = study.points();
                PointStore store = folder == null ? PointStore.NONE : open(points, Shard.WHOLE, progress);
                if (slurm.isGiven() && points.kept(Shard.WHOLE, store, progress) < points.count(Shard.WHOLE)) {
                    slurm.solve(verb, model, points, folder, store, progress);
                }
                return study.run(store, progress);
            } finally {
                interrupted = progress.isCancelled();
                if (interrupted && folder != null) {
                    progress.say("The finished points are in " + folder + ". The same command goes on from there.");
                }
            }
        });
    }

    public boolean wasInterrupted() {
        return interrupted;
    }

    private Shard part() {
        slurm.check();
        BadInput.unless(!slurm.isGiven(), "Give --slurm or --shard, not both: --slurm runs every part.");
        BadInput.unless(folder != null, "--shard needs --keep DIR, the folder that all the parts share.");
        for (String option : OF_THE_WHOLE) {
            BadInput.unless(
                    !verb.commandLine().getParseResult().hasMatchedOption(option),
                    option + " needs the whole study. Give it when the parts are done, without --shard.");
        }
        try {
            return Shard.parse(shard);
        } catch (IllegalArgumentException mistake) {
            throw new BadInput("--shard: " + mistake.getMessage());
        }
    }

    /** Opens the folder and says what it has. One that is read-only will do if it has everything. */
    private PointStore open(Points<?> points, Shard part, Interruption progress) {
        PointFolder store = open(folder, progress::say);
        int count = points.count(part);
        int kept = points.kept(part, store, progress);
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        BadInput.unless(
                kept == count || store.isWritable(),
                "Cannot keep points in " + folder + ": it is read-only, and lacks " + (count - kept) + " of "
                        + Names.count(count, "point") + ".");
        if (kept > 0) {
            progress.say(folder + " has " + kept + " of " + Names.count(count, "point")
                    + (isPart() ? " of this part." : "."));
        }
        return store;
    }
}
