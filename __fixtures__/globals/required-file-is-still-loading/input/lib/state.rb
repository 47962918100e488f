$plugins ||= []
def plugins = $plugins
