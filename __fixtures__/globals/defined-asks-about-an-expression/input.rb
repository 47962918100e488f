$log = nil
def loud? = defined?($log.info)
