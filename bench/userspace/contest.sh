# shellcheck shell=sh
# The guest's half of the benchmark. Each splash runs from RAM, in a root of its own.
trace=/sys/kernel/tracing
tree=/tmp/splash
kit=/tmp/default

prepare() {
  modprobe virtio-gpu &&
    mount -t tracefs none $trace &&
    echo 1 >$trace/events/virtio_gpu/virtio_gpu_cmd_queue/enable &&
    printf '\033[?25l' >/dev/tty1
}

# launch NAME COMMAND [EARLIER]: starts a splash from a fresh copy, so that QEMU has translated none
# of its code but what the EARLIER command ran, and prints the GPU commands from the launch on.
launch() {
  cp -a "/host/$1" $tree && cp /bin/busybox $tree/sh || return
  for folder in dev proc sys; do
    mount -o bind /$folder $tree/$folder || return
  done
  [ -z "$3" ] || { chroot $tree /sh -c "$3" && sleep 0.5; } || return
  : >$trace/trace
  echo 1 >$trace/tracing_on
  chroot $tree /sh -c "echo launch >&3; $2" 3>$trace/trace_marker || return
  sleep 1
  echo 0 >$trace/tracing_on
  grep -E 'launch|type=0x10[34] ' $trace/trace | head -n 20
}

splash_processes() {
  pidof bare_spinner plymouthd bootanimation splash-guard | tr ' ' '\n' | sort -u
}

# Prints the time and the nanoseconds of CPU so far.
cpu_time() {
  for pid in $(splash_processes); do
    cat /proc/"$pid"/task/*/schedstat
  done | awk '{ sum += $1 } END { getline <"/proc/uptime"; printf "%s %.0f\n", $1, sum }'
}

# Nothing else maps these files, so the shares add up to each resident page once.
resident_kb() {
  for pid in $(splash_processes); do
    cat /proc/"$pid"/smaps_rollup
  done | awk '$1 == "Pss:" { sum += $2 } END { print sum }'
}

# From the start of splashctl to its end.
quit_ms() {
  [ -d $kit ] || cp -a /host/default $kit || return
  $kit/bootanimation $kit/bootanimation.zip --daemon && sleep 2.3 && $kit/splashctl status >/dev/null || return
  : >$trace/trace
  echo 1 >$trace/tracing_on
  echo asked >$trace/trace_marker
  $kit/splashctl quit --wait
  echo free >$trace/trace_marker
  echo 0 >$trace/tracing_on
  awk '/asked$/ { asked = $(NF - 2) } /free$/ { print ($(NF - 2) - asked) * 1000 }' $trace/trace
  $kit/splashctl console
}

finish() {
  chroot $tree "$@"
  while [ -n "$(splash_processes)" ]; do sleep 0.1; done
  umount -l $tree/dev $tree/proc $tree/sys && rm -r $tree
}
