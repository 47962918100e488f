class Updater
  def initialize(files, client)
    @files = files
    @client = client
  end

  def call
    raise "no lockfile" unless lockfile

    quietly { manifest }
  end

  def publish = @client.write(lockfile)

  private

  def quietly = yield

  # The client retries a request that times out.
  def lockfile = defined?(@lockfile) ? @lockfile : (@lockfile = @files.find { |file| file == "lock" })
  def manifest = defined?(@manifest) ? @manifest : (@manifest = @files.first)
end
