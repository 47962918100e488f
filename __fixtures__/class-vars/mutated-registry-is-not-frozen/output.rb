class Plugin
  @all = []

  def self.inherited(child)
    super
    all << child
  end

  def self.all = defined?(@all) ? @all : superclass.all
end
