module M
  @@base = "/a"
  mattr_accessor :root, default: @@base
  mattr_accessor :tmp, :log, default: "#{@@root}/t"
  mattr_accessor(:cache) { "#{tmp}/c" }
  self.root = "/b"
end
