#!/usr/bin/env bash
# Runs a command beside a one-node Slurm of its own: by default ci/slurm-check.sh, which needs `npm run build`.
# It needs root on Debian or Ubuntu. The daemons listen on loopback, keep all they have in a temporary folder, and
# are stopped at the end. A Slurm that the machine already has is neither used nor changed.
set -euo pipefail
cd "$(dirname "$0")/.."
export PATH=$PATH:/usr/sbin:/sbin

if [ "$(id -u)" != 0 ]; then
  echo "ci/slurm.sh needs root, to install Slurm and to run slurmd." >&2
  exit 2
fi

# A short path, since it holds sockets. munged wants every folder above its own to be safe and open to search.
state=$(mktemp -d /tmp/mosart-slurm.XXXXXX)
chmod 755 "$state"
policy=/usr/sbin/policy-rc.d
daemons=()

stop() {
  local status=$? index
  trap - EXIT
  set +e
  [ -e "$state/made-policy" ] && rm -f "$policy"
  if [ "$status" != 0 ]; then tail -n 15 "$state"/*.log >&2; fi
  if [ "${#daemons[@]}" = 3 ]; then
    timeout 10 scancel --partition=mosart
    for _ in $(seq 20); do [ -z "$(timeout 2 squeue --noheader)" ] && break || sleep 0.5; done
  fi
  for ((index = ${#daemons[@]} - 1; index >= 0; index--)); do
    kill "${daemons[index]}"
    for _ in $(seq 50); do kill -0 "${daemons[index]}" || break; sleep 0.1; done
    kill -KILL "${daemons[index]}"
    wait "${daemons[index]}"
  done 2>/dev/null
  rm -rf "$state"
  exit "$status"
}
trap stop EXIT
trap 'exit 130' INT TERM

if ! hash slurmctld slurmd sbatch munged 2>/dev/null; then
  echo "Installing Slurm"
  # Keeps the packages from starting their own services, which would listen on every address.
  if [ ! -e "$policy" ]; then
    touch "$state/made-policy"
    printf '#!/bin/sh\nexit 101\n' >"$policy"
    chmod +x "$policy"
  fi
  apt=(env DEBIAN_FRONTEND=noninteractive apt-get --yes -o DPkg::Lock::Timeout=60 -o Acquire::Retries=3)
  {
    "${apt[@]}" update || true
    "${apt[@]}" install --no-install-recommends slurmctld slurmd slurm-client munge
  } >"$state/install.log" 2>&1
fi

read -r controller_port node_port < <(node --input-type=module --eval '
  import { createServer } from "node:net";
  const listening = () => new Promise((done) => createServer().listen(0, "127.0.0.1", function () { done(this); }));
  const servers = [await listening(), await listening()];
  console.log(servers.map((server) => server.address().port).join(" "));
  for (const server of servers) server.close();')

mkdir "$state/controller" "$state/spool"
(umask 077 && head -c 1024 /dev/urandom >"$state/munge.key")
unset "${!SLURM_@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SCANCEL_@}" "${!SINFO_@}"
export SLURM_CONF=$state/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=mosart
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/munge
AuthInfo=socket=$state/munge.socket
SlurmUser=root
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
ReturnToService=2
KillWait=5
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 State=UNKNOWN
PartitionName=mosart Nodes=localhost Default=YES MaxTime=INFINITE State=UP
CONF
# Later releases look for control groups, which a container may lack, whatever the plugins above say.
case $(slurmd -V) in *" 1"* | *" 2"[0-2].* | *" 23."*) ;; *) echo CgroupPlugin=disabled >"$state/cgroup.conf" ;; esac

wait_for() {
  local what=$1 end=$((SECONDS + 40))
  shift
  until "$@" >/dev/null 2>&1; do
    if ((SECONDS > end)); then echo "$what did not start." >&2 && return 1; fi
    sleep 0.2
  done
}
is_idle() { [ "$(timeout 5 sinfo --noheader --format=%T)" = idle ]; }

munged --foreground --force --key-file="$state/munge.key" --socket="$state/munge.socket" \
  --pid-file="$state/munged.pid" --seed-file="$state/munged.seed" >"$state/munged.log" 2>&1 &
daemons+=($!)
wait_for munged munge --no-input --socket="$state/munge.socket"
slurmctld -D -f "$SLURM_CONF" >"$state/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N localhost -f "$SLURM_CONF" >"$state/slurmd.log" 2>&1 &
daemons+=($!)
wait_for "The node" is_idle

# The kernel lists 127.0.0.1 as 0100007F, and a listener with the state 0A.
for port in "$controller_port" "$node_port"; do
  addresses=$(awk -v port="$(printf ':%04X$' "$port")" '$4 == "0A" && $2 ~ port { sub(/:.*/, "", $2); print $2 }' /proc/net/tcp*)
  if [ "$addresses" != 0100007F ]; then
    echo "Slurm listens on more than loopback, at port $port: $addresses" >&2
    exit 1
  fi
done

echo "$(slurmd -V) is up, on loopback."
if [ $# = 0 ]; then set -- bash ci/slurm-check.sh; fi
"$@"
