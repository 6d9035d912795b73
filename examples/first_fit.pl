# First fit decreasing for bars, as a program that orthopack runs:
#
#     orthopack cut pieces.csv --stock 6000 --program 'perl examples/first_fit.pl'
use strict;
use warnings;
use JSON::PP;

# Without this, Perl holds its steps back, and the log runs ahead of them.
$| = 1;

# Sums of decimals are not exact in floats.
my $tolerance = 1e-7;

my $job = decode_json(<STDIN>);
my @items = @{ $job->{items} };
my $bar_end = $job->{container}[0] - $job->{margin};

my @rows = map { ($_) x $items[$_]{count} } 0 .. $#items;
@rows = sort { $items[$b]{size}[0] <=> $items[$a]{size}[0] or $a <=> $b } @rows;

# For each bar, where its next piece would start.
my @starts;
for my $row (@rows) {
    my $length = $items[$row]{size}[0];
    my $bar = 0;
    $bar++ while $bar < @starts && $starts[$bar] + $length > $bar_end + $tolerance;
    if ($bar == @starts) {
        next if $bar == ($job->{most_containers} // -1);
        warn "no open bar has room for $length\n";
        push @starts, $job->{margin};
    }
    my $step = {
        item      => $row + 0,
        container => $bar,
        position  => [ $starts[$bar] ],
        say       => 'the first bar with room',
    };
    print encode_json($step), "\n";
    $starts[$bar] += $length + $job->{gap};
}
