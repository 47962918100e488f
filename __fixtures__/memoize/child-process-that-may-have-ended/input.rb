class A
  def initialize(pid)
    @pid = pid
  end
  def status
    @status ||= Process.wait2(@pid, Process::WNOHANG)&.last
  end
end
