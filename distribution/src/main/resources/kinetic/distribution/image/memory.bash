# shellcheck shell=bash
# Sizes the JVM for bin/kinetic. It starts no process, and usually matches no regular
# expression, since each would delay every command.
# Sizes are in MiB.

# What the JVM takes beside its heap: resident, as writable data, and in addresses.
readonly JVM_RESIDENT=128 JVM_DATA=192 JVM_ADDRESSES=500
# The addresses that an MPI library maps, and those for each rank that it shares memory with.
readonly MPI_ADDRESSES=192 MPI_PEER_ADDRESSES=16
readonly SMALLEST_HEAP=24

# Only tests have other kernel files than the real ones.
kernel=${KINETIC_KERNEL_FILES:-}

is_count() {
  [[ $1 == [1-9]* && $1 != *[!0-9]* && ${#1} -le 18 ]]
}

# Sets text to a file's content, or to nothing.
slurp() {
  text=
  [[ ! -r $1 ]] || IFS= read -r -d '' text <"$1" || true
}

# Whether Slurm's step is that of a shell or a script which is no rank. The MPI plugin asks the same.
inherits_step() {
  local task=/proc/${SLURM_TASK_PID:-none}
  [[ -n ${SLURM_PTY_PORT:-} && $task != "/proc/$$" ]] || return 1
  [[ ! -e $task/fd/1 || -c $task/fd/1 ]] || grep -q slurm_script "$task/cmdline"
}

# Sets ranks to those on this node. Slurm lists them for each node in turn, as in 31,32(x3).
count_ranks() {
  ranks=${OMPI_COMM_WORLD_LOCAL_SIZE:-${MPI_LOCALNRANKS:-}}
  if is_count "$ranks"; then return; fi
  ranks=1
  if inherits_step; then return; fi
  local list=${SLURM_STEP_TASKS_PER_NODE:-} node=${SLURM_NODEID:-} nodes=0 count
  while [[ -n $list && $list =~ ^([1-9][0-9]*)(\(x([1-9][0-9]*)\))?,?(.*) ]]; do
    count=${BASH_REMATCH[1]} list=${BASH_REMATCH[4]}
    nodes=$((nodes + ${BASH_REMATCH[3]:-1}))
    if [[ $node =~ ^[0-9]+$ ]] && ((10#$node < nodes)); then
      ranks=$count
      return
    fi
    # If the node is unknown, it may be the fullest.
    ((count <= ranks)) || ranks=$count
  done
}

# Sets soft to one of this process's limits in KiB, as ulimit has it, and fails if there is none.
read_limit() {
  local title
  printf -v title 'Max %-22s' "$1"
  [[ $limits == *"$title"[0-9]* && $limits =~ "$title"([0-9]{1,18})\  ]] &&
    soft=$((BASH_REMATCH[1] / 1024))
}

# Takes a heap and the name of the limit that allows it, and keeps the smallest.
allow() {
  if [[ -z $most ]] || (($1 < most)); then most=$1 cause=$2; fi
}

# Takes the memory that this node's ranks have together, and its name.
share() {
  local own=$(($1 / ranks)) name=$2
  ((ranks == 1)) || name+=" for $ranks ranks"
  allow $((own - (own * 15 / 100 > JVM_RESIDENT ? own * 15 / 100 : JVM_RESIDENT))) "$name"
}

# Slurm's variables hold the job's limit at best. It puts the step's own into ulimit -m.
obey_slurm() {
  local size cpus=${SLURM_CPUS_ON_NODE:-}
  if ! is_count "$cpus" && is_count "${SLURM_CPUS_PER_TASK:-1}"; then
    cpus=$((ranks * ${SLURM_CPUS_PER_TASK:-1}))
  fi
  if [[ -n ${SLURM_JOB_ID:-} ]] && read_limit 'resident set'; then
    size=$((soft / 1024))
  elif is_count "${SLURM_MEM_PER_NODE:-}"; then
    size=$SLURM_MEM_PER_NODE
  elif is_count "${SLURM_MEM_PER_CPU:-}" && is_count "$cpus"; then
    size=$((SLURM_MEM_PER_CPU * cpus))
  else
    return 0
  fi
  share "$size" "Slurm's limit of $size MiB"
}

# The limit of any group above this process's binds it too. Version 1 has a tree just for memory.
obey_cgroup() {
  local tree=$kernel/sys/fs/cgroup file=memory.max group line=$'\n' size
  slurp "$kernel/proc/self/cgroup"
  text=$line$text
  case $text in
    *[:,]memory[:,]*) tree+=/memory file=memory.limit_in_bytes group=${text#*[:,]memory*:} ;;
    *"$line"0::*) group=${text#*"$line"0::} ;;
    *) return 0 ;;
  esac
  group=${group%%"$line"*}
  while true; do
    slurp "$tree$group/$file"
    if is_count "${text%"$line"}"; then
      size=$((text >> 20))
      share "$size" "the cgroup's limit of $size MiB"
    fi
    [[ $group == */* ]] || break
    group=${group%/*}
  done
}

# These limits count what is only set aside. A sixteenth is for threads and the collector's tables.
obey_ulimit() {
  if read_limit 'address space'; then
    # By default the JVM sets 1.3 GiB aside for classes and code, and malloc 64 MiB for each thread.
    heap+=(-XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m)
    export MALLOC_ARENA_MAX=2
    local mpi=0
    if ((ranks > 1)) || [[ -n ${PMI_RANK:-}${PMIX_RANK:-} ]]; then
      mpi=$((MPI_ADDRESSES + ranks * MPI_PEER_ADDRESSES))
    fi
    allow $((soft * 15 / 16 / 1024 - JVM_ADDRESSES - mpi)) "ulimit -v $soft"
  fi
  if read_limit 'data size'; then
    allow $((soft * 15 / 16 / 1024 - JVM_DATA)) "ulimit -d $soft"
  fi
}

refuse_to_start() {
  # One message for a node is enough, and the launcher ends all ranks when the first has gone.
  if [[ ${OMPI_COMM_WORLD_LOCAL_RANK:-${MPI_LOCALRANKID:-${SLURM_LOCALID:-0}}} != 0 ]]; then
    sleep 5
  else
    echo "error: Kinetic cannot start under $cause:" \
      "a process needs at least $((SMALLEST_HEAP - most)) MiB more. Raise the limit." >&2
  fi
  exit 2
}

# Sets heap to the JVM's options. Without a limit, the JVM's own share of the machine holds.
size_heap() {
  local most='' cause='' ranks limits soft text
  heap=()
  count_ranks
  if ((ranks > 1)); then
    printf -v text '%d.%04d' $((85 / ranks)) $((850000 / ranks % 10000))
    heap+=("-XX:MaxRAMPercentage=$text")
    printf -v text '0.%04d' $((15000 / ranks))
    heap+=("-XX:InitialRAMPercentage=$text")
  fi
  slurp /proc/self/limits
  limits=$text
  obey_slurm
  obey_cgroup
  obey_ulimit
  # A size that the user has chosen stands.
  [[ -n $most && ! ${KINETIC_JAVA_OPTIONS:-} =~ -Xmx|-XX:MaxHeapSize|-XX:MaxRAM ]] || return 0
  ((most >= SMALLEST_HEAP)) || refuse_to_start
  slurp "$kernel/proc/meminfo"
  if [[ $text =~ MemTotal:\ +([0-9]+) ]]; then
    allow $((BASH_REMATCH[1] * 85 / 100 / 1024 / ranks)) ''
  fi
  heap+=("-Xmx${most}m" "-Dkinetic.memory.limit=$cause")
}
