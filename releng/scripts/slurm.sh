# Runs a real Slurm of one node from a scratch folder, on loopback only. Sourced after tools.sh.

slurm_pids=()

# Debian starts a service as it installs it, and at every boot. Neither is wanted of these.
need_slurm() {
    local service fresh=() policy=/usr/sbin/policy-rc.d
    PATH=$PATH:/usr/sbin
    for service in munge slurmctld slurmd; do
        [ -e "/etc/init.d/$service" ] || fresh+=("$service")
    done
    (
        if [ ${#fresh[@]} -gt 0 ] && [ "$(id -u)" -eq 0 ] && [ ! -e $policy ]; then
            trap 'rm $policy' EXIT
            printf '#!/bin/sh\nexit 101\n' >$policy
            chmod +x $policy
        fi
        need_packages --no-install-recommends slurmctld slurmd slurm-client munge iproute2
    )
    command -v slurmctld >/dev/null || fail "Slurm and MUNGE are needed"
    for service in ${fresh[@]+"${fresh[@]}"}; do
        if [ -e "/etc/init.d/$service" ]; then
            update-rc.d "$service" disable
            rm -f "/etc/systemd/system/multi-user.target.wants/$service.service"
        fi
    done
}

free_port() {
    local port
    while port=$((20000 + RANDOM % 10000)) && [ -n "$(ss -Htan "sport = :$port")" ]; do :; done
    echo $port
}

# write_slurm_conf FOLDER HOST
write_slurm_conf() {
    cat <<END
ClusterName=erlux
SlurmctldHost=$2(127.0.0.1)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$1/munge.socket
StateSaveLocation=$1/state
SlurmdSpoolDir=$1/spool
SlurmctldPidFile=$1/slurmctld.pid
SlurmdPidFile=$1/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MaxArraySize=10
NodeName=node NodeHostname=$2 NodeAddr=127.0.0.1 CPUs=2
PartitionName=short Nodes=node Default=YES State=UP
PartitionName=long Nodes=node State=UP
END
}

slurm_is_idle() {
    [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]
}

# start_slurm FOLDER: its commands then find it by SLURM_CONF.
start_slurm() {
    local host pid elsewhere
    host=$(hostname -s)
    # Slurm listens on the address of the machine's name.
    if getent ahosts "$(hostname)" | grep -qvE '^(127\.|::1 )' || ! getent ahosts "$(hostname)" >/dev/null; then
        fail "the name $(hostname) must stand for a loopback address in /etc/hosts, or Slurm would listen on the network"
    fi
    mkdir -p "$1/state" "$1/spool"
    export SLURM_CONF=$1/slurm.conf
    write_slurm_conf "$1" "$host" >"$SLURM_CONF"
    mungekey --create --keyfile "$1/munge.key"
    munged --foreground --force --socket "$1/munge.socket" --key-file "$1/munge.key" --pid-file "$1/munged.pid" \
        --seed-file "$1/munged.seed" >"$1/munged.log" 2>&1 &
    slurm_pids+=($!)
    await 20 "MUNGE; see $1/munged.log" test -S "$1/munge.socket"
    slurmctld -D >"$1/slurmctld.log" 2>&1 &
    slurm_pids+=($!)
    slurmd -D -N node >"$1/slurmd.log" 2>&1 &
    slurm_pids+=($!)
    await 60 "Slurm; see its logs in $1" slurm_is_idle
    for pid in "${slurm_pids[@]}"; do
        elsewhere=$(ss -Hltunp | awk -v own="pid=$pid," 'index($0, own) && $5 !~ /^(127\.|\[::1\])/')
        [ -z "$elsewhere" ] || fail "Slurm listens beyond loopback: $elsewhere"
    done
}

slurm_is_empty() {
    [ -z "$(squeue --noheader 2>/dev/null)" ]
}

stop_slurm() {
    [ ${#slurm_pids[@]} -gt 0 ] || return 0
    if [ ${#slurm_pids[@]} -eq 3 ] && scancel --user "$(id -un)" 2>/dev/null; then
        (await 40 "the jobs to end" slurm_is_empty) || true
    fi
    kill "${slurm_pids[@]}" 2>/dev/null || true
    wait "${slurm_pids[@]}" || true
    slurm_pids=()
}
