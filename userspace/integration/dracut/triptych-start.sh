#!/bin/sh
# dracut sources this before udev, which loads the GPU's driver.
@PREFIX@/lib/triptych/splash start
