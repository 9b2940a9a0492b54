# Minitest only counts skipped tests. This names each one, under its reason.
class SkipReporter < Minitest::StatisticsReporter
  def report
    results.select(&:skipped?).group_by { |result| result.failure.message }.sort.each do |why, all|
      io.puts "\nSkipped, because each #{why}:"
      io.puts(all.map { |result| "  #{result.klass}##{result.name}" }.sort)
    end
  end
end

module Minitest
  def self.plugin_skip_reporter_init(options)
    reporter << SkipReporter.new(options[:io], options)
  end

  load_plugins
  extensions << 'skip_reporter'
end
