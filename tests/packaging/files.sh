# shellcheck shell=bash disable=SC2154 # tests/packaging/run sets the paths
# `make install` and `make uninstall`.

test_every_program_runs_from_the_prefix() {
  for name in bin/{bootart,rle565,to565,from565,rgb2565} \
    bin/{initlogo,bootanimation,splashctl,psplash-write} sbin/triptych-setup; do
    holds "$("$top/$name" --version)" '(Triptych)'
  done
}

test_nothing_lands_outside_the_prefix_or_where_an_init_system_looks() {
  same "$(find "$destdir" -mindepth 1 -maxdepth 2 -printf '%P ')" 'opt opt/splash '
  same "$(find "$top" \( -name systemd -o -name initramfs-tools -o -name 'modules*' \) \
    ! -path '*/share/triptych/*')" ''
}

test_everyone_can_read_it_whatever_the_umask() {
  same "$(find "$top" ! -perm -o=r)" ''
}

test_units_name_the_prefix_and_not_the_destdir() {
  grep -qx 'ExecStart=/opt/splash/lib/triptych/splash start' \
    "$top/share/triptych/systemd/triptych-start.service"
  [[ -x $top/lib/triptych/splash ]]
  same "$(grep -rIlE '@(PREFIX|VERSION)@|/scratch\.' "$top")" ''
}

test_the_library_comes_with_its_development_files() {
  ls "$top"/include/bootlogo/bootlogo.h "$top"/lib*/libbootlogo.a \
    "$top"/lib*/{pkgconfig/bootlogo.pc,cmake/bootlogo/bootlogoConfig.cmake} >/dev/null
}

test_dkms_gets_the_sources_under_their_version() {
  version=$("$top/bin/bootart" --version)
  sources=$top/src/triptych-${version##* }
  grep -qx "PACKAGE_VERSION=\"${version##* }\"" "$sources/dkms.conf"
  holds "$(head -n 1 "$root/debian/changelog")" "(${version##* })"
  ls "$sources"/{Kbuild,art/kernel-logo.bmp,kmod/{fblogo,splashfb}/main.c,bootlogo/src/bmp.c} >/dev/null
}

test_the_packages_share_out_every_installed_program() {
  same "$(sed -nE 's|^usr/s?bin/||p' "$root"/debian/*.install | sort)" \
    "$(find "$top"/{,s}bin ! -type d -printf '%f\n' | sort)"
}

test_a_relative_prefix_is_refused() {
  refused 2 'use an absolute path' make_built install PREFIX=usr DESTDIR="$PWD/"
  same "$(ls)" ''
}

test_uninstalling_takes_only_what_was_installed() {
  cp -al "$destdir/opt" .
  echo mine >opt/splash/bin/mine
  make_built uninstall PREFIX=/opt/splash DESTDIR="$PWD"
  same "$(find . ! -type d -o -name '*triptych*')" ./opt/splash/bin/mine
  refused 2 'has put nothing here' make_built uninstall PREFIX=/opt/splash DESTDIR="$PWD"
}

test_uninstalling_is_refused_while_the_splash_is_enabled() {
  cp -al "$destdir/opt" .
  mkdir -p etc/init.d
  ln -s /opt/splash/share/triptych/busybox/S00triptych etc/init.d/
  refused 2 'the splash is enabled' make_built uninstall PREFIX=/opt/splash DESTDIR="$PWD"
  [[ -x opt/splash/bin/bootanimation ]]
}
