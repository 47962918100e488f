class A; @l ||= []; class << self; def l; defined?(@l) || equal?(A) ? @l : superclass.l; end; end; @l << 2; def l = self.class.l; end
