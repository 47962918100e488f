module A; mattr_accessor :x, :y, default: 1; end
class B; include A; cattr_accessor(:z) { [1] }; end
