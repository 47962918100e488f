$done = 0

class Batch
  def step
    $done += 1
    $stdout.puts "at #$done" if $done.even?
  end
end
