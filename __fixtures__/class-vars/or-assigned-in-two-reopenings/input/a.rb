class A; @@l ||= []; @@l << 1; end
