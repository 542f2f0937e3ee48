# shellcheck shell=sh
# Functions for the shell of a test machine.

control=/sys/kernel/fblogo

prepare() {
  cp /modules/fblogo.ko /modules/splashfb.ko /build/tests/bin/fbprobe /tmp/ &&
    cp /hostroot/bin/fbset /hostroot/usr/bin/fbcat /tmp/ &&
    mount -t debugfs debugfs /sys/kernel/debug
  PATH=$PATH:/tmp
}

state() {
  read -r _state <$control/state && echo "$_state"
}

screen_base() {
  for _device in /sys/bus/pci/devices/*; do
    read -r _class <"$_device/class"
    [ "$_class" = 0x030000 ] && read -r _base _ <"$_device/resource" && echo "$_base"
  done
}

# unload MODULE...: those of them that are loaded.
unload() {
  for _module; do
    [ ! -d "/sys/module/$_module" ] || rmmod "$_module" || return
  done
}

# virtio-gpu forgets the commands that are in flight when it is removed, and then warns of their
# buffers in drm_mm_takedown. A pause makes that rare. `complaints` still finds any other warning.
unload_virtio_gpu() {
  [ -d /sys/module/virtio_gpu ] || return 0
  usleep 100000
  echo 0 >/proc/sys/kernel/panic_on_warn
  rmmod virtio_gpu && echo 1 >/proc/sys/kernel/panic_on_warn
}

clean_up() {
  [ ! -d $control ] || echo 1 >$control/release
  unload probe fblogo splashfb bochs
  unload_virtio_gpu
  chvt 1
  printf '\033c' >/dev/tty1
}

# until_true COMMAND...: the host's time limit ends a wait that is in vain.
until_true() {
  until "$@"; do usleep 20000; done
}

# start_owner own|splash|master: fbprobe in that role, until stop_owner.
start_owner() {
  touch /tmp/go
  fbprobe "$1" /tmp/go >/tmp/out &
  until_true grep -qs owned /tmp/out
}

stop_owner() {
  rm /tmp/go /tmp/out && wait
}

# This stops short of the devices: the shared folders would not survive their suspension.
suspend_and_resume() {
  echo freezer >/sys/power/pm_test
  echo 0 >/sys/module/suspend/parameters/pm_test_delay
  echo freeze >/sys/power/state
}

# Some kernels must be polled, and then a blank is seen only if it lasts.
blank_and_unblank() {
  echo 1 >/sys/class/graphics/fb0/blank && state >/dev/null && echo 0 >/sys/class/graphics/fb0/blank
}

our_messages() {
  dmesg -c | sed -nE 's/^\[[ .0-9]*\] //; /taint|verification failed/d; /^(fblogo|splashfb|probe)|irmware/p'
}

# Warnings stop the machine. These do not.
complaints() {
  dmesg | grep -E 'BUG|WARNING|Oops|lockdep|circular|sleeping function|not in (I/O|virtual) address' |
    grep -v drm_mm_takedown
  # Lockdep turns itself off at its first report.
  grep -s '^ *debug_locks: *0' /proc/lockdep_stats
  true
}

# Only a kernel with kmemleak can tell. It reports an object that two scans find unchanged, once
# it is five seconds old.
lost_memory() {
  [ -e /sys/kernel/debug/kmemleak ] || return 0
  echo scan >/sys/kernel/debug/kmemleak && sleep 6 && echo scan >/sys/kernel/debug/kmemleak &&
    without_the_kernels_own_leaks </sys/kernel/debug/kmemleak
}

# efifb loses its "off" option. virtio-gpu loses each update that comes during its removal, and with
# it the buffer and the credentials that the buffer's file holds.
without_the_kernels_own_leaks() {
  awk 'function finish() { if (object !~ /efifb_probe|\[drm|prepare_creds/) printf "%s", object }
    /^unreferenced object/ { finish(); object = "" }
    { object = object $0 "\n" }
    END { finish() }'
}

# Prints how many objects each slab cache holds, and how many areas vmalloc and ioremap do.
count_objects() {
  echo 3 >/proc/sys/vm/drop_caches
  # Where kmemleak watches the slabs, KASAN keeps freed objects, and they would count.
  [ -e /sys/kernel/debug/kmemleak ] || awk 'NR > 2 { print $1, $2 }' /proc/slabinfo
  echo "mapped-areas $(grep -vc unpurged /proc/vmallocinfo)"
}
