class Plugin
  $loads ||= 0
  $loads += 1

  def self.loads = $loads
end

def unload = Object.send(:remove_const, :Plugin)
