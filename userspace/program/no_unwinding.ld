/* No exception passes through these C libraries, so their tables for unwinding are left out. */
SECTIONS {
  /DISCARD/ : {
    *libdeflate.a:*(.eh_frame)
    *libdrm.a:*(.eh_frame)
    *libfreetype.a:*(.eh_frame)
    *libjpeg.a:*(.eh_frame)
    *libpng*.a:*(.eh_frame)
    *libwebp*.a:*(.eh_frame)
    *libz.a:*(.eh_frame)
  }
} INSERT BEFORE .eh_frame;
