class C
  Plugins::ALL.each { |m| include m }
end
