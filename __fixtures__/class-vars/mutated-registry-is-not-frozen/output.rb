class Plugin
  ALL = []
  private_constant :ALL

  def self.inherited(child)
    super
    ALL << child
  end

  def self.all = ALL
end
