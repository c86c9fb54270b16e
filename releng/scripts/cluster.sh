# Tests --slurm against the Slurm of slurm.sh, as a user would meet it. Sourced after that.

# Four points of some seconds each, so that there is time to disturb a part.
study=(--vary load-factor=1:1.3:0.1 --method simulation --arrivals 1e7 --format csv)

# submit NAME ARGUMENT...: starts Erlux in a process group of its own, as a shell does, and sets $submitter.
submit() {
    local name=$1
    shift
    set -m
    # A build that was started in the background would hand down that Ctrl+C is ignored.
    env --default-signal=INT "$erlux" "$@" >"$name.out" 2>"$name.err" </dev/null &
    submitter=$!
    set +m
}

# ends_with STATUS NAME
ends_with() {
    local status=0
    await 300 "$2 to end" has_ended "$submitter"
    wait "$submitter" || status=$?
    submitter=
    [ $status -eq "$1" ] || fail "$2 ended with status $status, not $1: $(cat "$2.err")"
}

has_ended() {
    ! kill -0 "$1" 2>/dev/null
}

has_said() {
    grep -qsF -- "$2" "$1.err"
}

said() {
    has_said "$@" || fail "$1 did not say “$2”, but: $(cat "$1.err")"
}

printed_as() {
    [ -s "$1.out" ] && cmp "$1.out" "$2.out" || fail "$1 differs from the run on one machine"
}

jobs_are() {
    [ "$(squeue --noheader --array --format="$1" | sort | xargs)" = "$2" ]
}

has_points() {
    compgen -G "$1/*.point" >/dev/null
}

a_killed_part_is_submitted_again() {
    submit killed sweep net.erlux "${study[@]}" --slurm 1 --keep killed
    await 120 "the first point" has_points killed
    scancel --signal=KILL --full "$(squeue --noheader --format=%i)"
    ends_with 0 killed
    said killed "on try 1 of 4"
    printed_as killed plain
    grep -q "has [123] of 4 points" killed/slurm/*/part-0.log || fail "the second try did not go on from the first"
}

a_lost_connection_leaves_the_jobs_and_the_same_command_picks_them_up() {
    local command=(sweep net.erlux "${study[@]}" --slurm 3 --keep lost --sbatch partition=long --sbatch time=7 --sbatch hold)
    submit lost "${command[@]}"
    await 60 "the jobs" has_said lost JobHeldUser
    kill -s HUP -- "-$submitter"
    ends_with 129 lost
    said lost "The jobs go on."
    jobs_are '%K:%P:%l' "0:long:7:00 1:long:7:00 2:long:7:00" || fail "the jobs are not as submitted: $(squeue)"
    submit again "${command[@]}"
    await 60 "them to be picked up" has_said again "Picked up 3 jobs"
    # The jobs have not read their model yet.
    "$erlux" edit net.erlux --set wavelengths=3 >/dev/null
    scontrol release "$(squeue --noheader --format=%F | head -n 1)"
    ends_with 0 again
    cp "$root/examples/nsfnet.erlux" net.erlux
    ! has_said again Submitted || fail "the jobs were submitted twice"
    printed_as again plain
}

ctrl_c_cancels_the_jobs() {
    submit interrupted sweep net.erlux --vary load-factor=1,2,3 --method simulation --arrivals 1e12 --slurm 3
    await 60 "the jobs to run" jobs_are %T "PENDING RUNNING RUNNING"
    kill -s INT -- "-$submitter"
    ends_with 130 interrupted
    said interrupted "Cancelled the jobs."
    await 60 "the jobs to end" slurm_is_empty
}

a_part_that_always_times_out_is_given_up() {
    local try
    submit late sweep net.erlux --vary load-factor=1 --method simulation --arrivals 1e12 --slurm 1 --retries 1
    for try in 1 2; do
        await 60 "try $try" jobs_are %T RUNNING
        # The shortest limit that sbatch takes is a minute.
        scontrol update JobId="$(squeue --noheader --format=%i)" EndTime=now+1
        await 120 "try $try to time out" has_said late "as TIMEOUT with 0 of 1 point, on try $try of 2"
    done
    ends_with 3 late
    said late "--sbatch time="
}

a_refused_job_is_explained() {
    submit refused cuts net.erlux --slurm 2 --sbatch partition=none
    ends_with 3 refused
    said refused "Slurm refused the job."
    said refused "Invalid partition"
}

names_stay_text() {
    local odd=$'it\'s "Köln" $(touch run) `touch run` %j \\ ;\n#SBATCH --hold'
    cp net.erlux "$odd.erlux"
    "$erlux" cuts net.erlux --one-way --format json >cuts.out
    submit odd cuts "$odd.erlux" --one-way --format json --slurm 2 --keep "$odd"
    ends_with 0 odd
    printed_as odd cuts
    [ ! -e run ] || fail "a name was run as a command"
}

an_allocator_travels_with_the_jobs() {
    local command=(sweep "$root/examples/nsfnet-flex-grid.erlux" --vary load-factor=1,1.2 --arrivals 1e5 --format csv
        --allocator FewestSlots.java)
    cp "$root/examples/allocators/FewestSlots.java" .
    "$erlux" "${command[@]}" >allocator.out
    submit travelled "${command[@]}" --slurm 2 --sbatch hold
    await 60 "the jobs" has_said travelled JobHeldUser
    rm FewestSlots.java
    scontrol release "$(squeue --noheader --format=%F | head -n 1)"
    ends_with 0 travelled
    printed_as travelled allocator
}

leave_cluster() {
    local status=$?
    [ -z "${submitter:-}" ] || kill -- "-$submitter" 2>/dev/null || true
    stop_slurm
    if [ $status -eq 0 ]; then rm -rf "$scratch"; else echo "The logs are in $scratch" >&2; fi
}

# test_cluster ERLUX-FOLDER
test_cluster() {
    local story passed=0
    [ -x "$1/erlux" ] || fail "$1 is not the folder of an Erlux"
    erlux=$(CDPATH='' cd -- "$1" && pwd)/erlux
    need_slurm
    # The user's own settings are for another cluster.
    unset "${!SLURM_@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SCANCEL_@}" "${!SCONTROL_@}" "${!SINFO_@}"
    export ERLUX_START_CACHE=off
    scratch=$(mktemp -d)
    trap leave_cluster EXIT
    mkdir "$scratch/work"
    cd "$scratch/work"
    start_slurm "$scratch"
    cp "$root/examples/nsfnet.erlux" net.erlux
    "$erlux" sweep net.erlux "${study[@]}" >plain.out
    for story in a_killed_part_is_submitted_again a_lost_connection_leaves_the_jobs_and_the_same_command_picks_them_up \
        ctrl_c_cancels_the_jobs a_part_that_always_times_out_is_given_up a_refused_job_is_explained names_stay_text \
        an_allocator_travels_with_the_jobs; do
        printf '%d:%02d %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "${story//_/ }"
        $story
        await 60 "the queue to empty" slurm_is_empty
        passed=$((passed + 1))
    done
    echo "$passed passed, 0 failed"
}
