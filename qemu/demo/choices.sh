# shellcheck shell=bash
# Checks the variables of `make image` and `make demo`, and sets $screen. Source it.

: "${BOARD:=pc}" "${GPU:=virtio-vga}" "${ROTATE:=0}"

case $BOARD/$GPU in
vexpress/*) screen=800x480 ;;
raspi3/*) screen=640x480 ;;
virt/*) screen=800x600 ;;
pc/virtio-vga | pc/virtio-gpu-pci | pc/VGA) screen=1280x800 ;;
pc/ramfb) screen=800x600 ;;
pc/*) die "GPU=$GPU: use virtio-vga, virtio-gpu-pci, VGA or ramfb" ;;
*) die "BOARD=$BOARD: use pc, raspi3, vexpress or virt" ;;
esac
[[ $BOARD == pc || ${KERNEL:-6.1} == 6.1 ]] || die "KERNEL=$KERNEL: $BOARD runs 6.1 only"
[[ $BOARD != pc || $(uname -m) == x86_64 ]] || die "the pc board needs an x86-64 host"

case $ROTATE in
0 | 180) ;;
90 | 270) screen=${screen#*x}x${screen%x*} ;;
*) die "ROTATE=$ROTATE: use 0, 90, 180 or 270" ;;
esac

[[ -z ${ART:-} || -f $ART ]] || die "ART=$ART: no such file"
[[ -z ${ANIMATION:-} || -f $ANIMATION ]] || die "ANIMATION=$ANIMATION: no such file"
[[ -z ${KIT:-} || -d $KIT ]] || die "KIT=$KIT: no such folder"
[[ -z ${ART:-} || -z ${KIT:-} ]] || die "give ART or KIT, not both"
