class Installer
  attr_reader :flags

  def initialize(flags)
    @flags = flags
  end

  def announce(names) = names.each { |name| puts [name, flags[:force], flags[:quiet]] }

  def run(names) = names.each { |name| install(name, flags[:force], flags[:quiet]) }

  def delegate_to(others) = others.each { |other| other.install("a", flags[:force], flags[:quiet]) }

  def seldom(names)
    names.map do |name|
      next if name.empty?

      [flags[:force], flags[:quiet]]
    end
  end

  def install(*) = nil
end
