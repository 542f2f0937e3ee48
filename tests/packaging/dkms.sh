# shellcheck shell=bash disable=SC2154 # tests/packaging/run sets the paths
# The build that dkms.conf describes, on the installed sources.

test_a_kernel_that_the_modules_do_not_compile_for_gets_placeholders() {
  local kernel=$build/kernels/${TRIPTYCH_TEST_KERNEL:-6.12}
  # shellcheck disable=SC2034 # dkms.conf reads these
  local dkms_tree=$PWD kernel_source_dir=$kernel/headers
  # shellcheck source=/dev/null
  . "$top"/src/triptych-*/dkms.conf
  local tree=$PACKAGE_NAME/$PACKAGE_VERSION/build
  mkdir -p "${tree%/*}"
  cp -r "$top"/src/triptych-* "$tree"
  echo '#error a later kernel' >>"$tree/kmod/common/compat.h"

  logged make.log env MAKEFLAGS=CONFIG_DEBUG_INFO_BTF_MODULES= bash -c "${MAKE[0]}"
  grep -q 'a later kernel' make.log
  for name in "${BUILT_MODULE_NAME[@]}"; do
    same "$(modinfo -F alias "$tree/$name.ko")" triptych-placeholder
  done
}
