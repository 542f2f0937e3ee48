/* No exception passes through these C libraries, so their tables for unwinding are left out. */
SECTIONS {
  /DISCARD/ : {
    /* std::call_once passes one through this. */
    EXCLUDE_FILE(*libc.a:pthread_once.o) *libc.a:*(.eh_frame)
    *libdeflate.a:*(.eh_frame)
    *libdrm.a:*(.eh_frame)
    *libfreetype.a:*(.eh_frame)
    *libjpeg.a:*(.eh_frame)
    *libpng*.a:*(.eh_frame)
    *libwebp*.a:*(.eh_frame)
    *libz.a:*(.eh_frame)
  }
} INSERT BEFORE .eh_frame;
