def level = MyLog::DEBUG
