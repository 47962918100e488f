module M
  @@base = "/a"
  singleton_class.attr_accessor :root
  @root = @@base
  singleton_class.attr_accessor :tmp
  @tmp = "#{@root}/t"
  singleton_class.attr_accessor :log
  @log = @tmp
  singleton_class.attr_accessor :cache
  @cache = "#{tmp}/c"
  self.root = "/b"
end
