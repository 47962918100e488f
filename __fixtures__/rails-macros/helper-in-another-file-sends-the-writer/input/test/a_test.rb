with_setting(Csv, :separator, ";") { p Export.separator }
