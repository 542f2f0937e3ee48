# shellcheck shell=bash disable=SC2154 # tests/packaging/run sets the paths
# What triptych-setup puts on the kernel's command line, and where.

# words_for OPTION...: what a kernel with these built in gets.
words_for() {
  echo 'root=x' >system/boot/cmdline.txt
  add_kernel 6.9 "$@"
  setup enable "$kit" >/dev/null
  cat system/boot/cmdline.txt
  setup disable >/dev/null
}

test_the_word_comes_from_the_kernels_configuration() {
  make_debian
  same "$(words_for FB_EFI)" 'root=x quiet video=efifb:off'
  same "$(words_for FB_SIMPLE OF)" 'root=x quiet video=simplefb:off'
  same "$(words_for DRM_SIMPLEDRM)" 'root=x quiet initcall_blacklist=simpledrm_platform_driver_init'
  same "$(words_for DRM_SIMPLEDRM FRAMEBUFFER_CONSOLE_DEFERRED_TAKEOVER)" 'root=x quiet'
}

test_no_word_hides_the_console_unless_every_initramfs_loads_the_modules() {
  make_debian
  same "$(LISTING=init words_for FB_EFI)" 'root=x quiet'
  setup enable "$kit" >/dev/null
  add_kernel 7.9
  : >system/lib/modules/7.9/modules.dep
  setup refresh >/dev/null
  same "$(<system/boot/cmdline.txt)" 'root=x quiet'
}

test_each_loaders_file_gets_the_words_and_gets_its_bytes_back() {
  make_debian
  mkdir -p system/{boot/{firmware,extlinux,efi/loader/entries},etc/kernel}
  entries=system/boot/efi/loader/entries
  printf 'console=tty1  root=x quiet -- init' >system/boot/firmware/cmdline.txt
  printf 'root=x\n' >system/etc/kernel/cmdline
  printf 'label a\r\n\tAPPEND root=x a="b c"\r\nlabel r\r\n\tappend root=x single\r\n' \
    >system/boot/extlinux/extlinux.conf
  printf 'version 6.9\noptions    root=x\n' >$entries/ours.conf
  printf 'version 5.4\noptions root=y\n' >$entries/another-system.conf
  before=$(contents system)

  setup enable "$kit" >/dev/null
  same "$(<system/boot/firmware/cmdline.txt)" 'console=tty1  root=x quiet video=efifb:off -- init'
  same "$(<system/etc/kernel/cmdline)" 'root=x quiet video=efifb:off'
  same "$(grep -i append system/boot/extlinux/extlinux.conf)" \
    $'\tAPPEND root=x a="b c" quiet video=efifb:off\r\n\tappend root=x single\r'
  same "$(grep -h options $entries/*)" $'options root=y\noptions    root=x quiet video=efifb:off'
  setup disable >/dev/null
  same "$(contents system)" "$before"
}

# Prints what grub-mkconfig would see.
grub_settings() {
  # shellcheck disable=SC2016 # for the inner shell
  sh -c '. system/etc/default/grub; . system/etc/default/grub.d/triptych.cfg
    echo "$GRUB_CMDLINE_LINUX_DEFAULT, ${GRUB_TIMEOUT_STYLE:-menu} for $GRUB_TIMEOUT"'
}

test_grubs_menu_is_hidden_only_when_asked() {
  make_debian
  mkdir -p system/{boot/grub,etc/default}
  touch system/boot/grub/grub.cfg
  echo 'for x in /etc/default/grub.d/*.cfg' >system/usr/sbin/grub-mkconfig
  printf '%s\n' GRUB_TIMEOUT=5 GRUB_CMDLINE_LINUX_DEFAULT=quiet >system/etc/default/grub
  before=$(contents system)
  holds "$(setup enable "$kit")" 'grub-mkconfig -o /boot/grub/grub.cfg'
  same "$(grub_settings)" 'quiet video=efifb:off, menu for 5'
  setup enable --hide-menu >/dev/null
  same "$(grub_settings)" 'quiet video=efifb:off, hidden for 1'
  setup disable >/dev/null
  same "$(contents system)" "$before"
}
