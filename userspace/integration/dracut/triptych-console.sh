#!/bin/sh
# dracut sources this before its emergency shell.
@PREFIX@/lib/triptych/splash console
