class A; @@l ||= []; @@l << 2; def l = @@l; end
