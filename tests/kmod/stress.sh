# shellcheck shell=sh
# stress FIRST END: each round loads both modules, rebinds splashfb and unloads both, in changing
# order. Now and then the native driver evicts splashfb. Console switches and writes go on.

start_disturbing() {
  touch /tmp/disturb
  fbprobe disturb /tmp/disturb &
}

stop_disturbing() {
  rm /tmp/disturb && wait $!
}

stress_round() {
  _splashfb="/tmp/splashfb.ko base=$_screen width=160 height=128 stride=5120"
  _fblogo="/tmp/fblogo.ko file=/tmp/logo.bmp rotate=$(($1 % 4 * 90))"
  [ $(($1 % 3)) = 0 ] && _fblogo="$_fblogo layout=cpus"

  # shellcheck disable=SC2086 # a module and its arguments
  if [ $(($1 % 2)) = 0 ]; then
    insmod $_fblogo && insmod $_splashfb
  else
    insmod $_splashfb && insmod $_fblogo
  fi || return
  [ $(($1 % 7)) != 0 ] || echo userspace >/sys/kernel/fblogo/state || return
  echo splashfb >/sys/bus/platform/drivers/splashfb/unbind || return
  echo splashfb >/sys/bus/platform/drivers/splashfb/bind || return
  echo $(($1 % 100)) >/sys/kernel/fblogo/progress || return

  if [ $(($1 % 50)) = 1 ]; then
    modprobe virtio-gpu && stop_disturbing && unload_virtio_gpu && start_disturbing || return
  fi
  # The writer has the framebuffer open now and then, which pins its driver.
  if [ $(($1 % 4)) -lt 2 ]; then
    rmmod fblogo && until_true rmmod splashfb 2>/dev/null
  else
    until_true rmmod splashfb 2>/dev/null && rmmod fblogo
  fi
}

stress() {
  _screen=$(screen_base)
  cp /host/logo.bmp /tmp/
  start_disturbing
  _round=$1
  while [ "$_round" -lt "$2" ] && stress_round "$_round"; do
    _round=$((_round + 1))
  done
  stop_disturbing && echo "$_round rounds"
}
