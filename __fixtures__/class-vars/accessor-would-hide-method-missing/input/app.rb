def host = Settings.config[:host]
